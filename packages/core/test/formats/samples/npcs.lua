local model = `a_m_y_hiker_01`

CreateThread(function()
    local height = 41.5
    exports.questgiver:Add({
        model = model,
        location = vec4(-420.25, 1110.5, height, 170.0),
        scenario = SCENARIO.binoculars,
        greeting = { 'GENERIC_HI', 'GENERIC_BYE' },
        interact = { label = 'Ask the way', voice = 'CHAT_RESP', event = 'trail:ask', args = { 'north', 2 } },
        blip = { sprite = 141, colour = 2, label = 'Guía' },
        marker = {},
        skin = { var = { [0] = { 1, 1, 0 }, [4] = { 0, 2 } }, prop = { [1] = { -1, 0 } } },
    })
end)

exports['questgiver']:Add { location = vector4(12.0, 34.0, 56.0, 0.0), scenario = '', weapon = `WEAPON_BAT` }
