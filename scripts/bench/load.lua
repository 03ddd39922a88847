-- Arguments: a file of "path token" lines, the right replies' sizes or "any", and Accept-Encoding.
local requests, sizes, threads = {}, {}, {}
wrong, shed = 0, 0

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  for line in io.lines(args[1]) do
    local path, token = line:match("(%S+) (%S+)")
    local headers = { Authorization = "Bearer " .. token, ["Accept-Encoding"] = args[3] }
    table.insert(requests, wrk.format("GET", path, headers))
  end
  for size in args[2]:gmatch("%w+") do sizes[tonumber(size) or size] = true end
end

function request()
  return requests[math.random(#requests)]
end

function response(status, _, body)
  if status == 503 then
    shed = shed + 1
  elseif status ~= 200 or not (sizes.any or sizes[#body]) then
    wrong = wrong + 1
  end
end

function done(summary, latency)
  local errors, wrong, shed = summary.errors, threads[1]:get("wrong"), threads[1]:get("shed")
  io.write(string.format('{"perSecond":%f,"p99Ms":%f,"bytes":%f,"shed":%d,"bad":%d}\n',
    (summary.requests - wrong - shed) / summary.duration * 1e6, latency:percentile(99) / 1000,
    summary.bytes / math.max(1, summary.requests), shed,
    wrong + errors.connect + errors.read + errors.write + errors.timeout))
end
