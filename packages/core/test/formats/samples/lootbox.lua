return { lootboxes = { gift = { label = 'Gift', items = {
    { 9, { name = 'money', amount = 5 } },
    { 0.5, { name = 'tea', bonusItems = { { name = 'kettle', amount = 1 } } } },
} } } }
