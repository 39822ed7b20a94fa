import { ASSEMBLY_SORTS, assemblyFilterSchema, PAGE_SIZE, type SearchRequest } from '@charline/assemblies';
import { Inject } from '@nestjs/common';
import { ArgsType, Field, Int, Query, Resolver } from '@nestjs/graphql';
import { Store } from '../store';
import { ArgsOf } from '../types/declare';
import { inputType } from '../types/inputs';
import { enumType } from '../types/outputs';
import { AssemblyPageType, AssemblyType, StoreHealthType } from '../types/results';
import { UnitsArgs } from './project-source';

const FilterType = inputType(assemblyFilterSchema);
const SortType = enumType('AssemblySort', ASSEMBLY_SORTS);

@ArgsType()
class SearchArgs extends UnitsArgs {
  @Field(() => String, {
    nullable: true,
    description: 'Plain words, such as 2 hour 5-ply exposed CLT floor.',
  })
  search?: string;

  @Field(() => FilterType, { nullable: true })
  filter?: SearchRequest['filter'];

  @Field(() => SortType, { nullable: true, description: 'RELEVANCE if absent.' })
  sort?: SearchRequest['sort'];

  @Field(() => Int, {
    nullable: true,
    description: `The size of the page: ${PAGE_SIZE.usual} if absent, and never more than ${PAGE_SIZE.most}.`,
  })
  first?: number;

  @Field(() => String, { nullable: true, description: 'The endCursor of the page before.' })
  after?: string;
}

@ArgsType()
class AssemblyArgs extends UnitsArgs {
  @Field(() => String)
  id!: string;
}

@Resolver()
export class SearchResolver {
  constructor(@Inject(Store) private readonly records: Store) {}

  @Query(() => AssemblyPageType, {
    description: "Searches the shipped tests, listings and code items, and the firm's own records.",
  })
  assemblies(@ArgsOf(SearchArgs) request: SearchArgs) {
    return this.records.assemblies.search(request);
  }

  @Query(() => AssemblyType, {
    nullable: true,
    description: 'One fire test; null if there is none of that id.',
  })
  assembly(@ArgsOf(AssemblyArgs) { id, units }: AssemblyArgs) {
    return this.records.assemblies.get(id, units);
  }

  @Query(() => StoreHealthType, { description: "The state of the store of the firm's records." })
  store() {
    return this.records.assemblies.health();
  }
}
