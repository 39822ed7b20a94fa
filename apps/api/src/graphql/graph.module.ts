import { Module } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import { Evaluator } from '../evaluator';
import { BuildingResolver } from '../resolvers/building.resolver';
import { CharResolver } from '../resolvers/char.resolver';
import { EvaluationResolver } from '../resolvers/evaluation.resolver';
import { ExchangeResolver } from '../resolvers/exchange.resolver';
import { LeadResolver } from '../resolvers/lead.resolver';
import { MaterialsResolver } from '../resolvers/materials.resolver';
import { ModelResolver } from '../resolvers/model.resolver';
import { NarrativeResolver } from '../resolvers/narrative.resolver';
import { ProjectResolver } from '../resolvers/project.resolver';
import { RecordsResolver } from '../resolvers/records.resolver';
import { RulesResolver } from '../resolvers/rules.resolver';
import { ScheduleResolver } from '../resolvers/schedule.resolver';
import { SearchResolver } from '../resolvers/search.resolver';
import { SizeResolver } from '../resolvers/size.resolver';
import { SubmittalResolver } from '../resolvers/submittal.resolver';
import { Store } from '../store';
import { withKeys } from '../types/keys';
import { JSON_FIELDS } from '../types/results';
import { UnmountedApolloDriver } from './driver';
import { Executor } from './executor';

const RESOLVERS = [
  EvaluationResolver,
  SizeResolver,
  BuildingResolver,
  NarrativeResolver,
  SubmittalResolver,
  ScheduleResolver,
  ModelResolver,
  SearchResolver,
  LeadResolver,
  RecordsResolver,
  ExchangeResolver,
  CharResolver,
  RulesResolver,
  MaterialsResolver,
  ProjectResolver,
  ...JSON_FIELDS,
];

/** The GraphQL API without its HTTP routes. The server runs one, and so does each worker. */
@Module({
  imports: [
    GraphQLModule.forRoot({
      driver: UnmountedApolloDriver,
      autoSchemaFile: true,
      transformSchema: withKeys,
      buildSchemaOptions: { skipCheck: true },
    }),
  ],
  providers: [Executor, Evaluator, Store, ...RESOLVERS],
  exports: [Executor, Store],
})
export class GraphModule {}
