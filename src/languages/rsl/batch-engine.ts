export { engine } from './whole-engine';
