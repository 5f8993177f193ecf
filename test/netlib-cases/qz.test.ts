import { describeRecordedCalls } from './replay';

describeRecordedCalls('qz');
