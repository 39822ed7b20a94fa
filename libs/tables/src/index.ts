export { isPlaceholder, readValue } from './cell';
export { type Column, type ColumnMapping, columnName, maps, type UnreadColumn } from './header';
export { readSheets } from './read-sheets';
export { readTable, type Table, type TableOptions } from './read-table';
export { leavesOf, placeProblems, setField, type TableRecord } from './record';
export { type Cell, columnLetter, type Row } from './sheet';
export { tabulate } from './tabulate';
export { type Dialect, type TableField, type TableForm, type Vocabulary, vocabularyOf } from './vocabulary';
export { type OutputCell, type OutputRows, type OutputSheet, writeCsv, writeXlsx } from './write';
