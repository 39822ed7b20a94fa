export * from './beam';
export * from './char';
export * from './clt';
export * from './combinations';
export * from './formula';
export * from './interaction';
export * from './section';
export * from './stability';
