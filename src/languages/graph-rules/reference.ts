export { default } from '../../../docs/graph-rules.md?raw';
