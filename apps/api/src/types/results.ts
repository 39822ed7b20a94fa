import {
  assemblyPageShape,
  assemblyShape,
  importReportShape,
  storeHealthShape,
} from '@charline/assemblies/shape';
import { charStudyShape } from '@charline/result/shape/char-study';
import { evaluationShape } from '@charline/result/shape/evaluation';
import { typeComparisonShape } from '@charline/result/shape/requirement';
import { sizingShape } from '@charline/result/shape/sizing';
import { testComparisonShape } from '@charline/result/shape/test-trial';
import { jsonField } from './json-field';
import { outputType } from './outputs';

export const EvaluationType = outputType(evaluationShape);
export const SizingType = outputType(sizingShape);
export const TestComparisonType = outputType(testComparisonShape);
export const TypeComparisonType = outputType(typeComparisonShape);
export const CharStudyType = outputType(charStudyShape);
export const AssemblyType = outputType(assemblyShape);
export const AssemblyPageType = outputType(assemblyPageShape);
export const ImportReportType = outputType(importReportShape);
export const StoreHealthType = outputType(storeHealthShape);

export const JSON_FIELDS = [
  EvaluationType,
  SizingType,
  TestComparisonType,
  TypeComparisonType,
  CharStudyType,
  AssemblyType,
  AssemblyPageType,
].map(jsonField);
