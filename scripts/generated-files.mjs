// Writes every generated file; with --check, fails if one is stale.
import './coverage.mjs';
import './graphql-schema.mjs';
import './project-schema.mjs';
import './validation.mjs';
