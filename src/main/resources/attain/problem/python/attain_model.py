"""Serves the user's model to attain, a solution or a batch at a time.

A request is a header and each solution's variables, and its answer is "=" and each one's objectives
and constraints, as little-endian doubles, which is exact and quicker than text. Messages may come
before an answer, and an "error" comes in place of one.
"""

from __future__ import annotations

import struct
from typing import Any

from attain_arguments import Arguments
from attain_channel import Channel
from attain_columns import Columns
from attain_function import Mistake, UserCode, describe
from attain_objects import problem_object
from attain_results import Results
from attain_scratch import Scratch

# A seed and a count of solutions. A count of 0 stands for one, with an "outputs" message.
HEADER = struct.Struct("<ii")


class Model(UserCode):
    def __init__(self, request: dict[str, Any], channel: Channel) -> None:
        super().__init__(request, channel)
        self.arguments = Arguments(self._function, request)
        self._results = Results(request)
        self._columns = Columns(request, self._results) if request["vectorized"] else None
        self._scratch = Scratch(channel)
        self._say_loaded()

    def _find(self, request: dict[str, Any]) -> Any:
        found = super()._find(request)
        problem = problem_object(found)
        if problem is None:
            return found
        if not request["described"]:
            raise Mistake(
                f"'{request['function']}' has variables and objectives of its own; leave out"
                " at least one of the two, and give the epsilons under [objectives]"
            )
        return problem.evaluate_all if request["vectorized"] else problem.evaluate

    def answer(self, data: bytes, seed: int, with_outputs: bool) -> bytes:
        self._generators.seed(seed)
        self._scratch.begin_evaluation()
        if self._columns is None:
            result = self.arguments.call(data, seed)
            values = self._results.pack(result)
        else:
            size = 8 * self.arguments.width
            count = self._columns.batch_size(len(data) // size)
            result = self.arguments.call(data[: count * size], seed)
            values = self._columns.pack(result, count)
            if len(data) > count * size:
                values += self.answer(data[count * size :], seed // 2, False)
        if with_outputs:
            row = result if self._columns is None else self._columns.only_row(result)
            self._channel.send("outputs", self._results.others(row))
        self._inputs.report_new_modules()
        return values


def main(request: dict[str, Any]) -> None:
    channel = Channel()
    try:
        model = Model(request, channel)
    except BaseException as error:
        channel.send("error", describe(error, f"importing {request['module']}"))
        channel.read(HEADER.size)
        return
    while True:
        seed, count = HEADER.unpack(channel.read(HEADER.size))
        data = channel.read(8 * model.arguments.width * max(1, count))
        try:
            channel.write(b"=" + model.answer(data, seed, count == 0))
        except BaseException as error:
            channel.send("error", describe(error, "the model") + model.arguments.hint(error))
