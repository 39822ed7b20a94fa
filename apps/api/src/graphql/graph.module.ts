import { Module } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import { EvaluationResolver } from '../resolvers/evaluation.resolver';
import { ProjectResolver } from '../resolvers/project.resolver';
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
  providers: [Executor, EvaluationResolver, ProjectResolver],
  exports: [Executor],
})
export class GraphModule {}
