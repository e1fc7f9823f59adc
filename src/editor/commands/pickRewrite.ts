import * as vscode from 'vscode';
import { planPreview } from '../../rewrite/describePlan';
import { offersAt } from '../../rewrite/offers';
import { placesAt, withFileFacts } from '../../rewrite/plan';
import { tell } from '../messages';
import { titleOf } from '../offered';
import type { Services } from '../services';
import { pickText } from './livePick';
import { runRewrite } from './runRewrite';

export async function pickRewrite(services: Services, editor: vscode.TextEditor): Promise<void> {
  const offers = await services.run(editor.document, function* (source, options) {
    return yield* offersAt(withFileFacts(yield* placesAt(source, editor.selections, options)));
  });
  if (!offers?.length) {
    return tell('Nothing to rewrite. Put the cursor on a number, a character or a string.');
  }
  const items = offers.map((offer) => ({
    label: titleOf(offer),
    description: pickText((offer.asks ? 'such as ' : '') + planPreview(offer.plan)),
    rewrite: offer.rewrite,
  }));
  const picked = await vscode.window.showQuickPick(items, {
    title: 'Rewrite',
    placeHolder: 'Pick a rewrite',
    matchOnDescription: true,
  });
  if (picked) await runRewrite(services, editor, picked.rewrite, {});
}
