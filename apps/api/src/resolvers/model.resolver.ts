import { importModel, modelSchedule } from '@charline/model';
import { modelImportShape } from '@charline/model/shape';
import { ArgsType, Context, Extensions, Field, Query, Resolver } from '@nestjs/graphql';
import { HEAVY } from '../graphql/screen';
import { COSTS, type Workload } from '../graphql/workload';
import { ArgsOf } from '../types/declare';
import { FileData } from '../types/file-data';
import { bytesOf, dataFile, FileInput, OutputFile } from '../types/files';
import { enumType, outputType } from '../types/outputs';
import { UnitsArgs } from './project-source';

const ModelImportType = outputType(modelImportShape);
const TableFormatType = enumType('TableFormat', ['csv', 'xlsx']);

@ArgsType()
class ModelArgs extends UnitsArgs {
  @Field(() => FileInput, { description: 'IFC2X3 or IFC4: plain, IFCZIP or gzip.' })
  model!: FileInput;

  @Field(() => [String], {
    nullable: true,
    description: 'Materials that are timber though their names do not say so.',
  })
  timber?: string[];
}

@ArgsType()
class ImportModelArgs extends ModelArgs {
  @Field(() => [FileData], {
    nullable: true,
    description: "A project's elements. Those from an earlier import keep what was typed.",
  })
  elements?: unknown[];
}

@ArgsType()
class ModelScheduleArgs extends ModelArgs {
  @Field(() => TableFormatType, { nullable: true, description: 'XLSX if absent.' })
  format?: 'csv' | 'xlsx';

  @Field(() => FileInput, {
    nullable: true,
    description: 'The schedule from an earlier import, which keeps what was typed.',
  })
  earlier?: FileInput;
}

@Resolver()
export class ModelResolver {
  @Query(() => ModelImportType, { description: 'Reads the timber of an IFC model as elements.' })
  @Extensions(HEAVY)
  importModel(
    @ArgsOf(ImportModelArgs) { model, ...options }: ImportModelArgs,
    @Context() workload: Workload,
  ) {
    workload.add(COSTS.model);
    return importModel(bytesOf(model), { ...options, file: model.name ?? 'model' });
  }

  @Query(() => OutputFile, { description: 'Reads the timber of an IFC model as a schedule to complete.' })
  @Extensions(HEAVY)
  async modelSchedule(@ArgsOf(ModelScheduleArgs) args: ModelScheduleArgs, @Context() workload: Workload) {
    const { model, format = 'xlsx', earlier } = args;
    workload.add(COSTS.model);
    const { schedule } = await modelSchedule(bytesOf(model), {
      ...args,
      format,
      file: model.name ?? 'model',
      earlier: earlier && { content: bytesOf(earlier), file: earlier.name ?? 'schedule' },
    });
    return dataFile('members', format, Buffer.from(schedule));
  }
}
