import { answerText } from '@hotdrop/core/forms';
import { ListFilter } from 'lucide-react';
import { Button } from '../../ui/button';
import { Modal, ModalBody, ModalFooter, ModalHeader } from '../../ui/dialog';
import { Link } from '../../ui/leave-guard';
import { Card, Fact, Facts } from '../../ui/page';
import { formatMoment } from '../../ui/time';
import { playerHref } from '../players/player';
import { ServerName } from '../servers/server-name';
import { DeleteButton, type ListedSubmission } from './deleting';

type SheetProps = { submission: ListedSubmission; onFollow(): void; onClose(): void };

export function SubmissionSheet({ submission, onFollow, onClose }: SheetProps) {
  const { formLabel, characterName, serverName, simulated, button, at, answers } = submission;

  function follow() {
    onFollow();
    onClose();
  }

  return (
    <Modal placement="right" onClose={onClose}>
      <ModalHeader title={formLabel} subtitle={formatMoment(at)} />
      <ModalBody>
        <Facts>
          <Fact label="From">
            <Link href={playerHref(submission)} className="underline underline-offset-2">
              {characterName}
            </Link>
          </Fact>
          <Fact label="Server">
            <ServerName name={serverName} simulated={simulated} />
          </Fact>
          <Fact label="Button">{button}</Fact>
        </Facts>
        {answers.length > 0 && (
          <Card title="Answers">
            <dl className="divide-y">
              {answers.map((answer) => (
                <div key={answer.name} className="wrap-anywhere overflow-clip px-4 py-3">
                  <dt className="text-muted text-xs">{answer.label}</dt>
                  <dd dir="auto" className="mt-0.5 whitespace-pre-wrap">
                    {answerText(answer) || <span className="text-muted italic">Left empty</span>}
                  </dd>
                </div>
              ))}
            </dl>
          </Card>
        )}
      </ModalBody>
      <ModalFooter>
        <DeleteButton submissions={[submission]} onDeleted={onClose} />
        <Button icon={ListFilter} onClick={follow}>
          Show all from this character
        </Button>
      </ModalFooter>
    </Modal>
  );
}
