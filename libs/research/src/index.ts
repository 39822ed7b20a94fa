// What never sets a status: second opinions on an element, and the study of char.
export { studyChar } from './char-study';
export { referenceMethods } from './second-opinions';
