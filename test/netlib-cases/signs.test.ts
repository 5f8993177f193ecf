import { describeRecordedCalls } from './replay';

describeRecordedCalls('signs');
