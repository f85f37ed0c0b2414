local menus = exports['oxide-menu']

-- qb-menu's format. `persist` keeps the menu open, on the entry or in its params.
local COUNTER = {
    { header = 'Counter', isMenuHeader = true },
    {
        header = 'Pie',
        txt = '$4',
        persist = true,
        params = { isServer = true, event = 'diner:order', args = { dish = 'pie' } },
    },
    {
        header = 'Coffee',
        txt = '$2',
        params = {
            isServer = true,
            event = 'diner:order',
            args = { dish = 'coffee' },
            persist = true,
        },
    },
    { header = 'That is all' },
}

RegisterCommand('counter', function()
    menus:openMenu(COUNTER, true, true)
end)

RegisterCommand('counter_header', function()
    menus:showHeader(COUNTER)
end)

RegisterCommand('counter_close', function()
    menus:closeMenu()
end)

-- The newer format.
local slicesLeft = 2

local function specials()
    return {
        {
            label = 'Cherry pie',
            description = slicesLeft .. ' left',
            icon = 'fas fa-chart-pie',
            disabled = slicesLeft == 0,
        },
    }
end

menus:register('diner-specials', {
    title = 'Specials',
    persist = true,
    items = specials(),
    onSelect = function()
        slicesLeft = slicesLeft - 1
    end,
    onRefresh = specials,
})

RegisterCommand('diner', function()
    if menus:isOpen('diner') then return menus:close('diner') end
    menus:open({
        id = 'diner',
        title = 'Route 68 Diner',
        subtitle = 'Table 4',
        position = 'left',
        searchable = true,
        items = {
            { label = 'Specials', icon = 'fas fa-star', submenu = 'diner-specials' },
            {
                label = 'Burger',
                description = '$9',
                icon = 'fas fa-burger',
                serverEvent = 'diner:order',
                args = { dish = 'burger' },
                persist = true,
            },
            { label = 'Your order', isHeader = true },
            { type = 'checkbox', label = 'Take away', checked = false },
            { type = 'slider', label = 'Tip', min = 0, max = 30, step = 5, value = 10 },
            { type = 'input', label = 'Name', placeholder = 'For the cup' },
            { type = 'divider' },
            { label = 'Ask for the bill', icon = 'fas fa-receipt', event = 'diner:bill' },
        },
        onSelect = function(item, index, staysOpen)
            print(('Selected %s, item %d'):format(item.label, index))
            if staysOpen then menus:updateItem(index, { description = 'On its way' }) end
        end,
        onClose = function()
            print('Left the table')
        end,
    })
end)

AddEventHandler('diner:bill', function()
    print('The bill is coming')
end)

AddEventHandler('oxide-menu:client:checkboxChange', function(_, checked, item)
    print(('%s: %s'):format(item.label, checked))
    menus:update({ subtitle = checked and 'To go' or 'Table 4' })
end)

AddEventHandler('oxide-menu:client:sliderChange', function(_, value, item)
    print(('%s: %s'):format(item.label, value))
end)

AddEventHandler('oxide-menu:client:inputSubmit', function(_, value, item)
    print(('%s: %s'):format(item.label, value))
end)

AddEventHandler('oxide-menu:client:closed', function()
    print('A menu closed')
end)

AddEventHandler('qb-menu:client:menuClosed', function()
    print("It was in qb-menu's format")
end)
