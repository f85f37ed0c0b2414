local function report(what, result)
    print(('%s: %s'):format(what, result and json.encode(result) or 'cancelled'))
end

-- /impound has all seven types of input, and two buttons.
RegisterCommand('impound', function()
    local result = Z.openForm('Impound a vehicle', {
        { type = 'text', name = 'plate', label = 'Plate', placeholder = 'XY 4021', icon = 'label', maxLength = 8, required = true },
        { type = 'select-player', name = 'owner', label = 'Owner', placeholder = 'Search by name or id' },
        {
            type = 'select',
            name = 'lot',
            label = 'Lot',
            icon = 'garage',
            defaultValue = 'davis',
            content = {
                { label = 'Davis', value = 'davis' },
                { label = 'Sandy Shores', value = 'sandy' },
                { label = 'Paleto Bay', value = 'paleto' },
            },
        },
        {
            type = 'select',
            name = 'offences',
            label = 'Offences',
            icon = 'gavel',
            placeholder = 'None',
            searchable = true,
            multiselect = true,
            content = {
                { label = 'Parking', value = 101 },
                { label = 'Speeding', value = 204 },
                { label = 'No insurance', value = 310 },
            },
        },
        { type = 'number', name = 'fee', label = 'Fee', placeholder = 'Free', icon = 'money', min = 50, max = 5000 },
        {
            type = 'slider',
            name = 'days',
            label = 'Days held',
            min = 0,
            max = 14,
            step = 0.5,
            defaultValue = 2,
            marks = { { value = 0, label = 'None' }, { value = 7, label = 'A week' }, { value = 14, label = 'Two weeks' } },
        },
        {
            type = 'textarea',
            name = 'notes',
            label = 'Notes',
            placeholder = 'Damage, contents, witnesses',
            minRows = 2,
            maxRows = 4,
            maxLength = 200,
        },
        { type = 'checkbox', name = 'notify', label = 'Tell the owner', description = 'They get the lot and the fee.' },
    }, {
        icon = 'directions_car',
        width = '34rem',
        buttons = {
            { text = 'Impound', icon = 'confirm', action = 'impound' },
            { text = 'Only warn', icon = 'warning', color = 'var(--orange1)', action = 'warn' },
        },
    })

    report('impound', result)
end, false)

-- /renameboat has the older submit fields, and only Escape cancels it.
RegisterCommand('renameboat', function()
    local result = Z.openForm('Rename your boat', {
        { type = 'text', name = 'berth', label = 'Berth', defaultValue = 'B-12', disabled = true },
        { type = 'text', name = 'name', label = 'Name', icon = 'directions_boat', defaultValue = 'Second Wind' },
    }, {
        showCancel = false,
        disableClickOutside = true,
        submitText = 'Rename',
        submitIcon = 'save',
        submitColor = 'var(--green1)',
    })

    report('renameboat', result)
end, false)

-- /offer [seconds] withdraws its own form after a while, and leaves any later one alone.
RegisterCommand('offer', function(_, args)
    CreateThread(function()
        local id = Z.getOpenFormId()
        Wait(math.floor((tonumber(args[1]) or 10) * 1000))
        Z.closeFormById(id)
    end)

    report('offer', Z.openForm('Take the delivery job?', {}))
end, false)

RegisterCommand('closeform', function()
    if not Z.isFormOpen() then return print('no form is open') end
    Z.closeForm()
end, false)
