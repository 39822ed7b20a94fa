import { type TestInput, testSchema } from '@charline/project';
import { Inject } from '@nestjs/common';
import { ArgsType, Field, Int, Mutation, Resolver } from '@nestjs/graphql';
import { Store } from '../store';
import { ArgsOf } from '../types/declare';
import { inputType } from '../types/inputs';
import { AssemblyType } from '../types/results';

const TestInputType = inputType(testSchema);

@ArgsType()
class CreateArgs {
  @Field(() => TestInputType)
  record!: TestInput;
}

@ArgsType()
class VersionArgs {
  @Field(() => String)
  id!: string;

  @Field(() => Int, {
    description: 'The version that you read. If the record has changed since, nothing is written.',
  })
  version!: number;
}

@ArgsType()
class UpdateArgs extends VersionArgs {
  @Field(() => TestInputType, { description: 'The whole record, which replaces the old one.' })
  record!: TestInput;
}

/** A firm's own test records. */
@Resolver()
export class RecordsResolver {
  constructor(@Inject(Store) private readonly store: Store) {}

  @Mutation(() => AssemblyType, { description: 'Adds a test record. An id that is taken is a CONFLICT.' })
  createAssembly(@ArgsOf(CreateArgs) { record }: CreateArgs) {
    return this.store.assemblies.create(record);
  }

  @Mutation(() => AssemblyType, { description: "Replaces one of the firm's records." })
  updateAssembly(@ArgsOf(UpdateArgs) { id, version, record }: UpdateArgs) {
    return this.store.assemblies.update(id, version, record);
  }

  @Mutation(() => String, { description: "Deletes one of the firm's records, and returns its id." })
  async deleteAssembly(@ArgsOf(VersionArgs) { id, version }: VersionArgs) {
    await this.store.assemblies.delete(id, version);
    return id;
  }
}
