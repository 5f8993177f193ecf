import { describeRecordedCalls } from './replay';

describeRecordedCalls('lu');
