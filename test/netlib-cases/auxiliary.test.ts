import { describeRecordedCalls } from './replay';

describeRecordedCalls('auxiliary');
