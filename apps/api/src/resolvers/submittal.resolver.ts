import { refusal } from '@charline/input';
import { many, part } from '@charline/result/shape/notes';
import { revisionChangesShape, verificationListShape } from '@charline/result/shape/submittal';
import { compareRevisions, readWorksheet, recordVerifications, writeWorksheet } from '@charline/submittal';
import { Inject } from '@nestjs/common';
import { ArgsType, Context, Extensions, Field, Query, Resolver } from '@nestjs/graphql';
import { z } from 'zod';
import { Evaluator } from '../evaluator';
import { HEAVY } from '../graphql/screen';
import { COSTS, type Workload } from '../graphql/workload';
import { ArgsOf } from '../types/declare';
import { bytesOf, dataFile, FileInput, OutputFile } from '../types/files';
import { enumType, outputType } from '../types/outputs';
import { ProjectArgs, withProject } from './project-source';
import { earlierRevision, RevisionInput } from './revision-source';

const VerificationListType = outputType(verificationListShape);
const RevisionChangesType = outputType(revisionChangesShape);
const TableFormatType = enumType('TableFormat', ['csv', 'xlsx']);

const RecordedType = outputType(
  part('RecordedWorksheet', 'What a completed worksheet makes of a project, as its file spells it.', {
    verifications: many(z.unknown()).describe("To replace the project's: they include those that it had."),
    amendments: many(z.unknown()).describe('To add: one for each figure whose printed value differs.'),
    taken: z.number().int().describe('How many rows were taken.'),
    warnings: many(z.string()),
  }),
);

@ArgsType()
class VerifyArgs extends ProjectArgs {
  @Field(() => Boolean, { nullable: true, description: 'Also lists what the second opinions rest on.' })
  referenceMethods?: boolean;
}

@ArgsType()
class WorksheetArgs extends VerifyArgs {
  @Field(() => TableFormatType, { nullable: true, description: 'XLSX if absent.' })
  format?: 'csv' | 'xlsx';
}

@ArgsType()
class RecordArgs extends ProjectArgs {
  @Field(() => FileInput, { description: 'A completed worksheet, XLSX or CSV.' })
  worksheet!: FileInput;
}

@ArgsType()
class CompareArgs extends ProjectArgs {
  @Field(() => RevisionInput, { description: 'The project as it was last issued.' })
  since!: RevisionInput;
}

@Resolver()
export class SubmittalResolver {
  constructor(@Inject(Evaluator) private readonly evaluator: Evaluator) {}

  @Query(() => VerificationListType, {
    description: "Every provision, table value and equation that a project's results rest on.",
  })
  verify(@ArgsOf(VerifyArgs) args: VerifyArgs, @Context() workload: Workload) {
    return this.list(args, workload);
  }

  @Query(() => OutputFile, { description: 'The same list, as a worksheet to complete.' })
  @Extensions(HEAVY)
  async verificationWorksheet(@ArgsOf(WorksheetArgs) args: WorksheetArgs, @Context() workload: Workload) {
    const { format = 'xlsx' } = args;
    const { items } = await this.list(args, workload);
    return dataFile('verification', format, await writeWorksheet(items, format));
  }

  @Query(() => RecordedType, {
    description: 'Reads a completed worksheet, for the caller to put in the project.',
  })
  @Extensions(HEAVY)
  async recordWorksheet(@ArgsOf(RecordArgs) args: RecordArgs, @Context() workload: Workload) {
    if (args.verifications)
      throw refusal('Give the worksheet as worksheet alone.', { path: ['verifications'] });
    workload.add(COSTS.schedule);
    const checks = await readWorksheet(bytesOf(args.worksheet), args.worksheet.name ?? undefined);
    const { project, ...list } = await this.list({ ...args, referenceMethods: true }, workload);
    return recordVerifications(project, list, checks);
  }

  @Query(() => RevisionChangesType, {
    description: 'The inputs, requirements, routes and statuses that differ from an earlier revision.',
  })
  async compare(@ArgsOf(CompareArgs) args: CompareArgs, @Context() workload: Workload) {
    const before = await earlierRevision(args.since, this.evaluator, workload);
    return withProject(args, workload, async (read) =>
      compareRevisions(before, {
        project: read.project,
        evaluation: await this.evaluator.evaluate(read, {}, workload),
      }),
    );
  }

  private list(args: VerifyArgs, workload: Workload) {
    return withProject(args, workload, async (read) => {
      const options = { verify: true, referenceMethods: args.referenceMethods };
      const { edition, verification } = await this.evaluator.evaluate(read, options, workload);
      return { project: read.project, edition, items: verification?.items ?? [] };
    });
  }
}
