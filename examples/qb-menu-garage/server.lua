RegisterNetEvent('garage:pay', function(order)
    print(('Paid for %d month'):format(order.months))
    TriggerClientEvent('qb-menu:client:openMenu', source, {
        { header = 'Receipt', isMenuHeader = true },
        { header = '< Go back', params = { event = 'garage:open' } },
        { header = 'Close', params = { event = 'qb-menu:client:closeMenu' } },
    })
end)

if GetResourceState('qb-core') == 'started' then
    local QBCore = exports['qb-core']:GetCoreObject()
    QBCore.Commands.Add('damage', 'Report damage', { { name = 'part' } }, true, function(_, args)
        print('Damage reported: ' .. args[1])
    end)
end
