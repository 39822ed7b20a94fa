import { ApolloServer, type ApolloServerOptionsWithSchema, type BaseContext } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { REQUEST_LIMITS } from '../limits';
import { refusalFor } from '../refusal';

function formatError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  if (cause instanceof GraphQLError && formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR')
    return formatted;
  return { ...formatted, ...refusalFor(cause).formatted() };
}

/** Starts Apollo without giving it a route: the `Executor` hands it requests, in whichever thread they run. */
export class UnmountedApolloDriver extends ApolloDriver {
  /** The base class declares its own by the ES module build of Apollo, which this code does not load. */
  apollo!: ApolloServer;

  override async registerServer({ schema }: ApolloDriverConfig): Promise<void> {
    this.apollo = new ApolloServer({
      schema,
      formatError,
      introspection: true,
      includeStacktraceInErrorResponses: false,
      persistedQueries: false,
      stopOnTerminationSignals: false,
      parseOptions: { maxTokens: REQUEST_LIMITS.tokens },
      plugins: [
        // These would reach outside, given an APOLLO_KEY in the environment.
        ApolloServerPluginLandingPageDisabled(),
        ApolloServerPluginUsageReportingDisabled(),
        ApolloServerPluginSchemaReportingDisabled(),
        // These would add work to every field of every result.
        ApolloServerPluginCacheControlDisabled(),
        ApolloServerPluginInlineTraceDisabled(),
      ],
    } as ApolloServerOptionsWithSchema<BaseContext>);
    await this.apollo.start();
  }

  override async stop(): Promise<void> {
    await this.apollo?.stop();
  }
}
