export { type Column, type ColumnMapping, type Header, maps } from './header';
export { readSheets } from './read-sheets';
export { readTable, type Table, type TableOptions } from './read-table';
export { leavesOf, placeProblems, setField, type TableRecord } from './record';
export { type Cell, type Row, type Sheet, TABLE_LIMITS } from './sheet';
export { tabulate } from './tabulate';
export { type TableField, type TableForm, type Vocabulary, vocabularyOf } from './vocabulary';
export { type OutputCell, type OutputRows, type OutputSheet, writeCsv, writeXlsx } from './write';
