import {
  evaluateForNarrative,
  type Narrative,
  NARRATIVE_FORMATS,
  type NarrativeFormat,
  type Paper,
  PAPERS,
  type SentFile,
  writeNarrative,
} from '@charline/narrative';
import { Inject } from '@nestjs/common';
import { ArgsType, Context, Extensions, Field, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { Evaluator } from '../evaluator';
import { HEAVY } from '../graphql/screen';
import type { Workload } from '../graphql/workload';
import { progressOf } from '../job-state';
import { ArgsOf } from '../types/declare';
import { bytesOf, FileInput, OutputFile } from '../types/files';
import { enumType } from '../types/outputs';
import { ProjectArgs, withProject } from './project-source';
import { earlierRevision, RevisionInput } from './revision-source';

const FormatType = enumType('NarrativeFormat', NARRATIVE_FORMATS);
const PaperType = enumType('Paper', PAPERS);

@ArgsType()
export class NarrativeArgs extends ProjectArgs {
  @Field(() => FormatType, { nullable: true, description: 'PDF if absent.' })
  format?: NarrativeFormat;

  @Field(() => PaperType, { nullable: true, description: 'Letter if absent.' })
  paper?: Paper;

  @Field(() => String, { nullable: true, description: 'The id of one element, for a short memo.' })
  element?: string;

  @Field(() => String, { nullable: true, description: 'The id of one departure, for that request alone.' })
  departure?: string;

  @Field(() => RevisionInput, { nullable: true, description: 'Adds the changes since this revision.' })
  since?: RevisionInput;

  @Field(() => String, {
    nullable: true,
    description: "The date of issue; if absent, the cover's or today's.",
  })
  date?: string;

  @Field(() => Boolean, { nullable: true, description: 'Adds the times that other methods give.' })
  referenceMethods?: boolean;

  @Field(() => Boolean, {
    nullable: true,
    description: 'The code summary and notes for the drawings, alone.',
  })
  notes?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Works every distinct element in full.' })
  allWorking?: boolean;

  @Field(() => [FileInput], {
    nullable: true,
    description: "The content of the project's attachments, each named as its attachment's file is.",
  })
  attachments?: FileInput[];
}

@ObjectType('Narrative', { description: 'The compliance narrative, as a file.' })
class NarrativeFile extends OutputFile {
  @Field(() => Boolean, { description: 'Something in it fails or is undetermined, and every page says so.' })
  readonly draft: boolean;

  @Field(() => [String])
  readonly warnings: readonly string[];

  constructor(narrative: Narrative) {
    super(narrative);
    this.draft = narrative.draft;
    this.warnings = narrative.warnings;
  }
}

@Resolver()
export class NarrativeResolver {
  constructor(@Inject(Evaluator) private readonly evaluator: Evaluator) {}

  @Query(() => NarrativeFile, {
    description: 'The narrative for the building official. POST /narrative downloads it.',
  })
  @Extensions(HEAVY)
  async narrative(@ArgsOf(NarrativeArgs) args: NarrativeArgs, @Context() workload: Workload) {
    const sent = (args.attachments ?? []).map((file) => ({
      name: file.name ?? 'A file with no name',
      bytes: bytesOf(file),
    }));
    return new NarrativeFile(await this.write(args, sent, workload));
  }

  async write(args: NarrativeArgs, attachments: readonly SentFile[], workload: Workload): Promise<Narrative> {
    const { format = 'pdf', paper, element, date, referenceMethods, notes, allWorking, units } = args;
    const since = args.since && (await earlierRevision(args.since, this.evaluator, workload, args.units));
    const options = {
      departure: args.departure,
      since,
      format,
      paper,
      element,
      date,
      referenceMethods,
      notes,
      allWorking,
      attachments,
    };
    return withProject(args, workload, async (read) => {
      const onProgress = progressOf('checking');
      const evaluation = await evaluateForNarrative(
        read.project,
        (asked) =>
          this.evaluator.evaluate(
            read,
            { ...asked, units, onProgress: asked.only ? undefined : onProgress },
            workload,
          ),
        options,
      );
      return writeNarrative(read.project, evaluation, { ...options, onProgress: progressOf('typesetting') });
    });
  }
}
