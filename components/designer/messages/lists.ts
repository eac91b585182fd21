import { FileSignature, Hash, type LucideIcon, Mail, Plug } from 'lucide-react';
import type { Definition } from '@/lib/definition/definition';
import {
  addConnector,
  addEmail,
  addSignatureRequest,
  addSlackPost,
  connectorTitles,
  type MessageList,
} from '@/lib/definition/messages/edit-messages';
import { connectorKinds } from '@/lib/definition/messages/schema';

export interface Addition {
  label: string;
  /** What is announced afterwards. */
  summary: string;
  add: (definition: Definition, id: string) => Definition;
}

export const lists: { key: MessageList; heading: string; icon: LucideIcon }[] = [
  { key: 'emails', heading: 'Emails', icon: Mail },
  { key: 'slackPosts', heading: 'Slack posts', icon: Hash },
  { key: 'signatureRequests', heading: 'Signature requests', icon: FileSignature },
  { key: 'connectors', heading: 'Connectors', icon: Plug },
];

export const newMessages: Addition[] = [
  { label: 'Email', summary: 'Added an email', add: addEmail },
  { label: 'Slack post', summary: 'Added a Slack post', add: addSlackPost },
  { label: 'Signature request', summary: 'Added a signature request', add: addSignatureRequest },
];

export const newConnectors: Addition[] = connectorKinds.map((kind) => ({
  label: `Connector: ${connectorTitles[kind]}`,
  summary: 'Added a connector',
  add: (definition, id) => addConnector(definition, kind, id),
}));

export function listOf(definition: Definition, id: string): MessageList | undefined {
  return lists.find(({ key }) => definition[key].some((item) => item.id === id))?.key;
}
