import { describeRecordedCalls } from './replay';

describeRecordedCalls('schur');
