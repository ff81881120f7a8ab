// The part of a Matlab reader that does not depend on the fields. It keeps to what GNU Octave runs too.

export const OPENING = `[words, values, lines] = readwords(fname);
position = 0;`;

/** Closes the main function. `take` and `expectend` are nested in it, to share its position in the file. */
export const CLOSING = String.raw`    function x = take(kind, field, first, last)
        % Returns the next value, or the next ones as elements FIRST to LAST of
        % an array. KIND is 'real', 'integer' or 'count'.
        if nargin == 2
            count = 1;
            label = @(k) field;
        else
            count = max(0, last - first + 1);
            label = @(k) sprintf('%s(%d)', field, first + k - 1);
        end
        x = values(position + 1:min(position + count, numel(values)));
        reject(~isfinite(x), label, 'is not a number');
        if ~strcmp(kind, 'real')
            reject(x ~= round(x), label, 'is not an integer');
        end
        if strcmp(kind, 'count')
            reject(x < 0, label, 'is a negative count');
        end
        if numel(x) < count
            error('getinputsfromfile:tooFew', ...
                '%s: too few values: %s (value %d) is missing', ...
                fname, label(numel(x) + 1), numel(values) + 1);
        end
        position = position + count;
    end

    function reject(isbad, label, problem)
        k = find(isbad, 1);
        if ~isempty(k)
            at = position + k;
            error('getinputsfromfile:badValue', ...
                '%s, line %d: %s (value %d) %s: ''%s''', ...
                fname, lines(at), label(k), at, problem, words{at});
        end
    end

    function expectend(lastfield)
        at = position + 1;
        if at <= numel(values)
            error('getinputsfromfile:tooMany', ...
                ['%s, line %d: too many values: ''%s'' (value %d) ' ...
                'follows the last field, %s'], ...
                fname, lines(at), words{at}, at, lastfield);
        end
    end
end

function [words, values, lines] = readwords(fname)
% Returns each word of a file, its value (NaN if it has none) and its line.
[fid, reason] = fopen(fname, 'r');
if fid < 0
    error('getinputsfromfile:cannotOpen', '%s: %s', fname, reason);
end
bytes = fread(fid, [1, Inf], '*uint8');
fclose(fid);

if numel(bytes) >= 2 && isequal(sort(bytes(1:2)), [254, 255])
    bytes = unicode2native(native2unicode(bytes, 'UTF-16'), 'UTF-8');
end
text = char(bytes);
text = strrep(text, char([239, 187, 191]), ' '); % byte-order mark
text = strrep(text, char([194, 160]), ' '); % no-break space
text(text > 126 | (text < 32 & ~isspace(text))) = '?'; % not printable ASCII
text = regexprep(text, '\r\n?', '\n');

[words, starts] = regexp(text, '\S+', 'match', 'start');
linenumbers = 1 + cumsum(text == newline);
lines = linenumbers(starts);

% STR2DOUBLE alone would take '1,5' for 15, and 'i' for a number.
number = '^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$';
isnumber = ~cellfun('isempty', regexp(words, number, 'once'));
values = NaN(1, numel(words));
values(isnumber) = str2double(words(isnumber));
end`;
