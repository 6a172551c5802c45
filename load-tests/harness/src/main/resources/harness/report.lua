
-- For wrk. Prints the outcome as JSON. By itself it adds no work to a request, so the generator keeps its full speed.
function done(summary, latency)
    local errors = summary.errors
    local faults = errors.connect + errors.read + errors.write + errors.status + errors.timeout
    for _, thread in ipairs(threads or {}) do
        faults = faults + thread:get("wrong")
    end
    print(string.format('{"requests":%d,"bytes":%.0f,"faults":%d,"seconds":%f,"p99":%f,"ownSeconds":%f}',
        summary.requests, summary.bytes, faults, summary.duration / 1e6, latency:percentile(99) / 1e3, os.clock()))
end
