import { many, noteShape, part } from '@charline/result/shape/notes';
import { resultsFile } from '@charline/schedule';
import { Inject } from '@nestjs/common';
import { ArgsType, Context, Extensions, Field, Query, Resolver } from '@nestjs/graphql';
import { z } from 'zod';
import { Evaluator } from '../evaluator';
import { HEAVY } from '../graphql/screen';
import type { Workload } from '../graphql/workload';
import { ArgsOf } from '../types/declare';
import { dataFile, FileInput, OutputFile } from '../types/files';
import { enumType, outputType } from '../types/outputs';
import { ProjectArgs, withProject } from './project-source';

const ScheduleRowsType = outputType(
  part('ScheduleRows', 'A member schedule, read and checked.', {
    elements: many(z.unknown()).describe('One for each member, as a project file spells it.'),
    warnings: many(noteShape).describe('What was passed over or assumed.'),
  }),
);

@ArgsType()
class ReadScheduleArgs extends ProjectArgs {
  @Field(() => FileInput, { description: 'CSV, TSV, Revit text or XLSX.' })
  override schedule!: FileInput;
}

const TableFormatType = enumType('TableFormat', ['csv', 'xlsx']);

@ArgsType()
class ResultsArgs extends ProjectArgs {
  @Field(() => TableFormatType, { nullable: true, description: 'XLSX if absent.' })
  format?: 'csv' | 'xlsx';
}

@Resolver()
export class ScheduleResolver {
  constructor(@Inject(Evaluator) private readonly evaluator: Evaluator) {}

  @Query(() => ScheduleRowsType, {
    description:
      "Turns a schedule into elements, by the project's schedule settings and templates if one is given.",
  })
  readSchedule(@ArgsOf(ReadScheduleArgs) args: ReadScheduleArgs, @Context() workload: Workload) {
    return withProject(args, workload, ({ project: { elements }, rows, warnings }) => ({
      elements: elements.slice(elements.length - rows.length).map(({ input }) => input),
      warnings,
    }));
  }

  @Query(() => OutputFile, {
    description: 'A row for each element, with its rating, route, ratio, status and remedy.',
  })
  @Extensions(HEAVY)
  scheduleResults(@ArgsOf(ResultsArgs) args: ResultsArgs, @Context() workload: Workload) {
    const { format = 'xlsx', units } = args;
    return withProject(args, workload, async (read) => {
      const evaluation = await this.evaluator.evaluate(read, { units }, workload);
      return dataFile('results', format, Buffer.from(await resultsFile(read, evaluation, format)));
    });
  }
}
