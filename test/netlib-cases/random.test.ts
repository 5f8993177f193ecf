import { describeRecordedCalls } from './replay';

describeRecordedCalls('random');
