import { charStudyShape } from '@charline/result/shape/char-study';
import { evaluationShape } from '@charline/result/shape/evaluation';
import { jsonField } from './json-field';
import { outputType } from './outputs';

export const EvaluationType = outputType(evaluationShape);
export const CharStudyType = outputType(charStudyShape);

export const JSON_FIELDS = [EvaluationType, CharStudyType].map(jsonField);
