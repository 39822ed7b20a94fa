import { Module } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import { EvaluationResolver } from '../resolvers/evaluation.resolver';
import { ProjectResolver } from '../resolvers/project.resolver';
import { CharResolver } from '../resolvers/char.resolver';
import { NarrativeResolver } from '../resolvers/narrative.resolver';
import { RulesResolver } from '../resolvers/rules.resolver';
import { RecordsResolver } from '../resolvers/records.resolver';
import { SearchResolver } from '../resolvers/search.resolver';
import { Store } from '../store';
import { JSON_FIELDS } from '../types/results';
import { UnmountedApolloDriver } from './driver';
import { Executor } from './executor';

/** The GraphQL API without its HTTP routes. The server runs one, and so does each worker. */
@Module({
  imports: [
    GraphQLModule.forRoot({
      driver: UnmountedApolloDriver,
      autoSchemaFile: true,
      buildSchemaOptions: { skipCheck: true },
    }),
  ],
  providers: [
    Executor,
    Store,
    SearchResolver,
    RecordsResolver,
    EvaluationResolver,
    ProjectResolver,
    NarrativeResolver,
    RulesResolver,
    CharResolver,
    ...JSON_FIELDS,
  ],
  exports: [Executor, Store],
})
export class GraphModule {}
