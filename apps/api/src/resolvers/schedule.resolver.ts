import { many, noteShape, part } from '@charline/result/shape/notes';
import { ArgsType, Context, Field, Query, Resolver } from '@nestjs/graphql';
import { z } from 'zod';
import type { Workload } from '../graphql/workload';
import { ArgsOf } from '../types/declare';
import { FileInput } from '../types/files';
import { outputType } from '../types/outputs';
import { ProjectArgs, withProject } from './project-source';

const ScheduleRowsType = outputType(
  part('ScheduleRows', 'A member schedule, read and checked.', {
    elements: many(z.unknown()).describe('One for each row, as a project file spells it.'),
    warnings: many(noteShape).describe('What was passed over or assumed.'),
  }),
);

@ArgsType()
class ReadScheduleArgs extends ProjectArgs {
  @Field(() => FileInput, { description: 'CSV, TSV, Revit text or XLSX.' })
  override schedule!: FileInput;
}

@Resolver()
export class ScheduleResolver {
  @Query(() => ScheduleRowsType, {
    description:
      "Turns a schedule into elements, by the project's column mapping and defaults if one is given.",
  })
  readSchedule(@ArgsOf(ReadScheduleArgs) args: ReadScheduleArgs, @Context() workload: Workload) {
    return withProject(args, workload, ({ project: { elements }, rows, warnings }) => ({
      elements: elements.slice(elements.length - rows.length).map(({ input }) => input),
      warnings,
    }));
  }
}
