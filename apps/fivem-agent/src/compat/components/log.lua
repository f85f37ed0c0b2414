return function(format, ...)
    -- `^1` changes colour in the console, and a line break would forge a line.
    local text = format:format(...):sub(1, 600):gsub('%c', ' '):gsub('%^(%d)', '^ %1')
    print(('^3%s^7'):format(text))
end
