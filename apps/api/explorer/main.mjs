/* global document, Worker, EXAMPLES */
import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import 'graphiql/style.css';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

globalThis.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(`/explorer/${['json', 'graphql'].includes(label) ? label : 'editor'}.worker.js`, {
      type: 'module',
    }),
};

createRoot(document.getElementById('explorer')).render(
  createElement(GraphiQL, {
    transport: createTransport({ url: '/graphql', enableIncrementalDelivery: false }),
    defaultTabs: EXAMPLES.map((query) => ({ query })),
    brand: 'Charline',
  }),
);
