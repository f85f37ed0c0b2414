import { describe, expect, it } from 'vitest';
import { compatSetup, named } from '../compat/support';
import { installExample } from '../support/examples';

const SHORTHANDS = `
  hotdrop = exports.hotdrop
  function fetch(name) return hotdrop:FetchComponent(name) end`;

const BANK = `${SHORTHANDS}
  Bank = {
    _required = { 'Charge' },
    _protected = false,
    Charge = function(self, amount)
      if amount > self:_limit() then return false, 'Insufficient funds' end
      return true, nil, amount
    end,
    _limit = function() return 100 end,
    Slowly = function(self, ms) Wait(ms) return self:Charge(500) end,
    Fail = function() error('out of order') end,
    Vault = { Where = function(self) return self:_door() end, _door = function() return vec3(1, 2, 3) end },
  }
  hotdrop:RegisterComponent('Bank', Bank)
  AddEventHandler('onResourceStop', function(name)
    if name ~= 'bank' then return end
    TriggerEvent('lastCharge', Mine and Mine:Charge(1))
    hotdrop:RegisterComponent('Bank', Bank)
  end)`;

const FEES = `${SHORTHANDS}
  local function extend()
    local plain = fetch('Bank')
    hotdrop:ExtendComponent('Bank', { Charge = function(self, amount) return plain.Charge(self, amount + 1) end })
  end
  extend()
  hotdrop:ExtendComponent('Bank', { Vault = { IsOpen = function() return true end } })
  AddEventHandler('hotdrop:componentRegistered', function(name) if name == 'Bank' then extend() end end)`;

describe('components', () => {
  it('carry results and waits between resources, through extensions and restarts', async () => {
    const { server, script, settle } = await compatSetup('');
    const { game } = server;
    const user = await script('user', {
      shared: `${SHORTHANDS}
        watch('User:Shared:DependencyUpdate', 'lastCharge', 'Core:Shared:Ready', 'Proxy:Shared:ExtendReady')
        hotdrop:RequestDependencies('User', { 'Bank' }, function(missing)
          note('ready', #missing)
          Kept = fetch('Bank')
        end)`,
    });
    const bank = await script('bank', { shared: BANK });
    const client = user.on(await server.join('ada'));
    await settle();

    for (const side of [user, client]) {
      expect(side.notes()).toEqual([['ready', 0]]);
      expect(side.run('Kept:Charge(500)')).toEqual([false, 'Insufficient funds']);
      expect(side.run('Kept:Charge(5)')).toEqual([true, null, 5]);
      expect(side.run('Kept.Vault:Where() == vec3(1, 2, 3)')).toBe(true);
      expect(await side.run('Kept:Slowly(1)')).toEqual([false, 'Insufficient funds']);
    }
    expect(user.run('pcall(Kept.Fail, Kept)')[0]).toBe(false);
    expect(server.consoleText()).toMatch(/out of order.*Bank\.Fail of bank failed/s);

    bank.run(`Mine = fetch('Bank')`);
    const fees = await script('fees', { server: FEES });
    expect(user.run(`fetch('Bank'):Charge(5)`)).toEqual([true, null, 6]);
    expect(user.run(`fetch('Bank').Vault:IsOpen(), fetch('Bank').Vault:Where().x`)).toEqual([
      true,
      1,
    ]);
    expect(named(user.notes(), 'User:Shared:DependencyUpdate')).toHaveLength(2);
    user.run(`Extended = fetch('Bank')`);

    const waiting = user.run('Kept:Slowly(60000) or "released"');
    await game.stopResource('bank');
    expect(await waiting).toBe('released');
    expect(user.notes()).toEqual([['User:Shared:DependencyUpdate'], ['lastCharge', true]]);
    expect(user.run(`fetch('Bank') == nil and Kept:Charge(5) == nil`)).toBe(true);
    expect(server.consoleText()).toContain('Bank.Charge, called by user: bank has stopped');

    await game.startResource('bank');
    expect(user.run('Kept:Charge(5)')).toEqual([true, null, 5]);
    expect(user.run('Extended:Charge(5)')).toEqual([true, null, 6]);
    expect(user.run(`fetch('Bank'):Charge(5)`)).toEqual([true, null, 6]);
    expect(user.run(`fetch('Bank').Vault:IsOpen()`)).toBe(true);

    await game.stopResource('fees');
    expect(user.run('Extended:Charge(5)')).toEqual([true, null, 5]);
    expect(user.run(`fetch('Bank').Vault.IsOpen == nil`)).toBe(true);

    await game.startResource('fees');
    expect(fees.run(`hotdrop:RegisterComponent('Bank', { Open = print })`)).toBe(false);
    expect(server.consoleText()).toContain('Bank lacks what is required: Charge');
    await game.stopResource('fees');
    const rival = await script('rival', { server: SHORTHANDS });
    rival.run(`hotdrop:RegisterComponent('Bank', { Charge = function() return 'free' end })`);
    expect(user.run(`fetch('Bank'):Charge(5)`)).toBe('free');
    await game.stopResource('rival');
    expect(user.run(`fetch('Bank'):Charge(5)`)).toEqual([true, null, 5]);

    expect(
      bank.run(`hotdrop:RegisterComponent('Safe', { _protected = true, _name = 'safe' })`),
    ).toBe(true);
    expect(bank.run(`hotdrop:ExtendComponent('Safe', { code = 7 }), fetch('Safe').code`)).toEqual([
      true,
      7,
    ]);
    for (const [call, reason] of [
      [`RegisterComponent('Safe', {})`, 'Safe (safe) is protected by bank'],
      [`ExtendComponent('Inventory', {})`, 'Inventory is protected by hotdrop'],
      [`ExtendComponent('Nothing', {})`, 'there is no component Nothing'],
      [
        `RegisterComponent('New', { _required = { 'A', 'B' } })`,
        'New lacks what is required: A, B',
      ],
      [`RegisterComponent('New', print)`, '"component" must be a table'],
      [`RegisterComponent(nil, {})`, 'a name must be a string'],
      [`RequestDependencies('User', 'Bank', print)`, '"components" must be a list of names'],
      [`RequestDependencies('User', {})`, '"callback" must be a function'],
      [`RequestDependencies('User', {}, print, -1)`, '"timeoutMs" must be a number'],
    ]) {
      expect(user.run(`hotdrop:${call}`)).toBe(false);
      expect(game.console.at(-1).text).toContain(`called by user: ${reason}`);
    }

    await script('leaver', {
      server: `exports.hotdrop:RequestDependencies('Leaver', { 'Late' }, print, 60000)`,
    });
    await game.stopResource('leaver');
    const heard = user.notes().map(([event]) => event);
    expect(heard.filter((event) => /Ready/.test(event))).toEqual([]);
    user.run(`hotdrop:RequestDependencies('User', { 'Late', 'Bank', 'Never' }, note, 1)`);
    await settle();
    expect(user.notes()).toEqual([[['Late', 'Never']]]);
    expect(server.consoleText()).toContain('User of user waited in vain for: Late, Never');
    bank.run(`hotdrop:RegisterComponent('Late', {})`);
    await settle();
    expect(user.notes()).toEqual([['User:Shared:DependencyUpdate']]);
    expect(server.consoleText()).not.toContain('Leaver');
  });

  it("keep their state with the include, work from JavaScript, and include Hotdrop's own", async () => {
    const { server, script, settle, api } = await compatSetup('');
    const { game } = server;
    const listed = async () =>
      (await api.scripts.registrations.query({ serverId: server.id })).registrations;
    const isLoaded = () => {
      let hasAnswered = false;
      game.emit('hotdrop:components:describe', () => {
        hasAnswered = true;
      });
      return hasAnswered;
    };
    expect(await listed()).toEqual([]);
    expect(isLoaded()).toBe(false);

    await server.joinKnown('ada');
    await installExample(game, 'components-shop');
    const user = await script('user', {
      manifest: "server_script 'main.js'",
      server: SHORTHANDS,
      files: {
        'main.js': `
          const { hotdrop } = exports;
          hotdrop.RegisterComponent('Clock', {
            async Later(self, text) { return self.Shout(text); },
            Shout: (self, text) => text.toUpperCase(),
          });
          exports('buy', (count) => hotdrop.FetchComponent('Shop').Buy('ada', 'water', count));
          exports('count', () => {
            const inventory = hotdrop.FetchComponent('Inventory');
            return inventory.ItemCount(inventory, 'playerinventory-ada', 'water');
          });`,
      },
    });
    await settle();

    expect(isLoaded()).toBe(true);
    expect(user.run(`fetch('Shop'):Buy('ada', 'water', 2)`)).toEqual([true, 1]);
    expect(game.callExport('user', 'buy', 2)).toEqual([false, 'Sold out']);
    expect(game.callExport('user', 'buy', 1)).toEqual([true, 0]);
    expect(game.callExport('user', 'count')).toBe(3);
    expect(await user.run(`fetch('Clock'):Later('hi')`)).toBe('HI');
    user.run(`fetch('Shop').Hours:Set(20)`);
    expect(user.run(`fetch('Shop').Hours:IsOpen(9)`)).toBe(false);
    expect(server.consoleText()).not.toContain('a copy of');

    const gifts = await script('gifts', {
      manifest: "shared_script '@hotdrop/includes/components.lua'",
      shared: `exports.hotdrop:ExtendComponent('Shop', { _given = 0, Gift = function(self)
        self._given += 1
        return self._given, self.Hours:IsOpen(21)
      end })`,
    });
    gifts.run('COMPONENTS.Shop:Gift()');
    gifts.run(`Box = { Put = function(self, item) self.item = item end, Peek = function(self) return self.item end }
      exports.hotdrop:RegisterComponent('Box', Box)
      COMPONENTS.Box:Put('ring')
      exports.hotdrop:RegisterComponent('Box', Box)
      exports.hotdrop:ExtendComponent('Box', { _log = {}, Take = function(self)
        table.insert(self._log, self:Peek())
        self:Put(nil)
      end })
      COMPONENTS.Box:Take()`);
    expect(gifts.run('Box._log, COMPONENTS.Box:Peek() == nil')).toEqual([['ring'], true]);
    expect(gifts.run('COMPONENTS.Shop:Gift()')).toEqual([2, true]);

    user.run(
      `hotdrop:RegisterComponent('Tally', { _n = 0, Add = function(self) self._n += 1 return self._n end })`,
    );
    expect(user.run(`fetch('Tally'):Add(), fetch('Tally'):Add()`)).toEqual([1, 1]);
    expect(server.consoleText()).toContain('Methods of Tally get a copy of self._n');

    expect(user.run(`fetch('Inventory'):AddItem('ada', 'unheard-of')`)).toBe(false);
    expect(user.run(`fetch('Inventory'):EditCustomItem({ name = 'x' })`)).toEqual(
      user.run(`hotdrop:EditCustomItem({ name = 'x' })`),
    );
    expect(user.run(`fetch('World'):GetZonesAt(vec3(0, 0, 0))`)).toEqual([]);
    expect(user.run(`fetch('Packs'):SpawnPack(1, 'water')`)).toBe(false);
    expect(user.run('hotdrop:__ownComponents()')).toEqual([]);
    await expect.poll(() => server.ledger('ada')).toHaveLength(2);
    for (const line of await server.ledger('ada')) {
      expect(JSON.stringify(line)).toContain('components-shop');
    }

    user.run(`fetch('Loot'):registerRewardHook('vehicle', print)
      hotdrop:registerHook('useItem', print, { itemFilter = { water = true } })
      hotdrop:RegisterUsableItem('water', print)`);
    const shop = 'components-shop';
    expect(await listed()).toEqual(
      expect.arrayContaining([
        {
          resource: shop,
          kind: 'component',
          name: 'Shop',
          role: 'registered',
          details: ['Buy', 'Hours.IsOpen', 'Hours.Set'],
        },
        { resource: shop, kind: 'export', name: 'AddItemToPlayer', calls: 2 },
        {
          resource: 'gifts',
          kind: 'component',
          name: 'Shop',
          role: 'extension',
          details: ['Gift'],
        },
        { resource: 'user', kind: 'hook', name: 'useItem', details: ['water'] },
        { resource: 'user', kind: 'rewardType', name: 'vehicle' },
        { resource: 'user', kind: 'usableItem', name: 'water' },
        { resource: 'user', kind: 'export', name: 'RegisterComponent', calls: 2 },
      ]),
    );
    await game.stopResource('user');
    await game.stopResource(shop);
    const left = await listed();
    expect(new Set(left.map(({ resource }) => resource))).toEqual(new Set(['gifts']));
    expect(left).toContainEqual(expect.objectContaining({ name: 'Shop', role: 'waiting' }));
  });

  it('answer as mythic-base, which is then neither a framework nor beside the real one', async () => {
    const { server, script, startStub, page } = await compatSetup(
      'setr hotdrop_provide mythic-base',
    );
    await startStub('mythic-base');
    const client = await server.join('ada');
    const jobs = await script('jobs', {
      manifest: "dependency 'mythic-base'",
      shared: `
        local base = exports['mythic-base']
        AddEventHandler('Proxy:Shared:RegisterReady', function()
          base:RegisterComponent('Jobs', { Pay = function() return 10 end })
        end)
        AddEventHandler('Proxy:Shared:ExtendReady', function(name)
          if name ~= 'Jobs' then return end
          local plain = base:FetchComponent('Jobs')
          base:ExtendComponent(name, { Pay = function(self) return plain.Pay(self) * 2 end })
        end)
        AddEventHandler('Core:Shared:Ready', function()
          base:RequestDependencies('Jobs', { 'Jobs' }, function() Pay = base:FetchComponent('Jobs'):Pay() end)
        end)`,
    });
    for (const side of [jobs, jobs.on(client)]) await expect.poll(() => side.run('Pay')).toBe(20);
    expect(server.call('GetCharacterId', client.id)).toBe('ada');
    expect(JSON.stringify((await page()).framework)).toContain('Standalone');

    await script('real-base', { manifest: "provide 'mythic-base'" });
    const answers = `local found = false
      TriggerEvent('__cfx_export_mythic-base_FetchComponent', function() found = true end)
      return found`;
    expect(jobs.run(answers)).toBe(false);
    expect(jobs.run(`exports.hotdrop:FetchComponent('Jobs'):Pay()`)).toBe(20);
  });
});
