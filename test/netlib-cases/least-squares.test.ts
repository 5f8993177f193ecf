import { describeRecordedCalls } from './replay';

describeRecordedCalls('least-squares');
