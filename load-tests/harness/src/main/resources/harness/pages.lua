-- For wrk. Asks for the paths in a file in turn, and counts each reply that is not a 200 of at least a certain length.
-- Arguments: the file; that length; the milliseconds between a connection's requests; perhaps a file to POST.
local requests, turn, threads = {}, 0, {}
local shortest
wrong = 0

function setup(thread)
    table.insert(threads, thread)
end

function init(arguments)
    for path in io.lines(arguments[1]) do
        table.insert(requests, wrk.format(nil, path))
    end
    shortest = tonumber(arguments[2])
    local pause = tonumber(arguments[3])
    if pause > 0 then
        delay = function() return pause end
    end
    if arguments[4] then
        requests = { wrk.format("POST", io.lines(arguments[1])(), nil, io.open(arguments[4]):read("*a")) }
    end
end

function request()
    turn = turn % #requests + 1
    return requests[turn]
end

function response(status, _, body)
    if status ~= 200 or #body < shortest then
        wrong = wrong + 1
    end
end
