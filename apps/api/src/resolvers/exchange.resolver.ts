import { EXPORT_TYPES, exportAssemblies, type ExportType, importAssemblies } from '@charline/assemblies';
import { inFile } from '@charline/input';
import { Inject } from '@nestjs/common';
import { ArgsType, Extensions, Field, Mutation, Query, Resolver } from '@nestjs/graphql';
import { HEAVY } from '../graphql/screen';
import { Store } from '../store';
import { ArgsOf } from '../types/declare';
import { bytesOf, dataFile, FileInput, OutputFile } from '../types/files';
import { enumType } from '../types/outputs';
import { ImportReportType } from '../types/results';

const ExportFormatType = enumType('ExportFormat', EXPORT_TYPES);

@ArgsType()
class ImportArgs {
  @Field(() => FileInput, { description: 'JSON, YAML, CSV or XLSX.' })
  file!: FileInput;

  @Field(() => Boolean, { nullable: true, description: 'Reports what would change, and writes nothing.' })
  dryRun?: boolean;
}

@ArgsType()
class ExportArgs {
  @Field(() => ExportFormatType, { nullable: true, description: 'JSON if absent.' })
  format?: ExportType;

  @Field(() => Boolean, { nullable: true, description: 'Adds the shipped records.' })
  shipped?: boolean;
}

/** A firm's records, in and out as files. */
@Resolver()
export class ExchangeResolver {
  constructor(@Inject(Store) private readonly store: Store) {}

  @Mutation(() => ImportReportType, {
    description: 'Adds or replaces the records of a file, by id. Nothing is written unless all are valid.',
  })
  @Extensions(HEAVY)
  importAssemblies(@ArgsOf(ImportArgs) { file, dryRun }: ImportArgs) {
    return inFile(file.name ?? undefined, () =>
      importAssemblies(this.store.assemblies, bytesOf(file), { dryRun }),
    );
  }

  @Query(() => OutputFile, { description: "The firm's records, as a file that importAssemblies reads." })
  @Extensions(HEAVY)
  async exportAssemblies(@ArgsOf(ExportArgs) { format = 'json', shipped }: ExportArgs) {
    return dataFile('assemblies', format, await exportAssemblies(this.store.assemblies, format, { shipped }));
  }
}
