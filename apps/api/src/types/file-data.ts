import { GraphQLScalarType } from 'graphql';

/** The few values whose shape is a file's own, and which no GraphQL type could spell the same way. */
export const FileData = new GraphQLScalarType({
  name: 'FileData',
  description: 'Data exactly as a project file, or the JSON output of the command line, spells it.',
});
