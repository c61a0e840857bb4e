import { QueueBehaviour } from 'queue-behaviour';
import { runMe } from 'rolecall';

runMe(QueueBehaviour);
