import type { Type } from '@nestjs/common';
import { Parent, ResolveField, Resolver, type ReturnTypeFuncValue } from '@nestjs/graphql';
import { FileData } from './file-data';

/** A resolver that adds `json` to a result type, for clients that want all of it without listing its fields. */
export function jsonField(type: ReturnTypeFuncValue): Type {
  @Resolver(() => type as Type)
  class JsonResolver {
    @ResolveField(() => FileData, {
      description: 'The whole of this, as the command line prints it with --json.',
    })
    json(@Parent() result: object) {
      return result;
    }
  }
  return JsonResolver;
}
