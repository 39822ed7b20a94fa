export * from '@charline/evaluation';
