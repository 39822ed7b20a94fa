export { compareRevisions, type Revision } from './revisions';
export { withVerifications } from './verification/ledger';
export { recordVerifications, type Recorded } from './verification/record';
export { readWorksheet, type WorksheetFormat, writeWorksheet } from './verification/worksheet';
