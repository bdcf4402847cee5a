"""Speaks the line protocol for the Python file that is named as its argument."""
import sys

# A file in the working directory must not stand in for a standard module.
sys.path[:] = [folder for folder in sys.path if folder]

import difflib
import inspect
import itertools
import json
import os
import random
import signal
import threading
import time
import traceback
import types
from typing import Any, Callable, Dict, Iterator, List, Optional, Tuple

PATH = sys.argv[1]
FUNCTIONS = ["forward", "back", "value", "gadget"]
GOALS = {"dec": "decide", "max": "maximise", "min": "minimise"}
NAME_KEYS = ["vertices", "left", "right", "residents", "hospitals", "men", "women"]
CANDIDATES_PER_SECOND = 300000
MOST_SMALL = 20000

Request = Dict[str, Any]


class Refusal(Exception):
    """A slip that has no line of its own."""


class TooSlow(BaseException):
    """Ends the listing of candidates; the user's own handlers let it pass."""


def as_list(value: Any) -> List[Any]:
    """Sets, ranges, views and generators all stand for lists."""
    if isinstance(value, list):
        return value
    if hasattr(value, "tolist"):
        return value.tolist()  # type: ignore[no-any-return]
    if not hasattr(value, "__iter__"):
        raise Refusal(f"A {type(value).__name__} is not plain data. Use lists, dictionaries, "
                      "strings and numbers.")
    return list(value)


dumps = json.JSONEncoder(default=as_list, separators=(",", ":")).encode


def plain(value: Any, names: Dict[Any, str], text_keys: bool) -> Any:
    """The value in lists and dictionaries, with each name that is a tuple as its text."""
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, dict):
        for key in value:
            if not isinstance(key, str) and (text_keys or not (isinstance(key, int) or key in names)):
                raise Refusal(f"The key {key!r} is not a string. Use strings as names, as JSON does.")
        return {names.get(key, key): each if isinstance(each, str) else plain(each, names, text_keys)
                for key, each in value.items()}
    if isinstance(value, (tuple, frozenset)) and is_hashable(value) and value in names:
        return names[value]
    items = as_list(value)
    if not isinstance(items, list):
        return items
    return [each if isinstance(each, str) else plain(each, names, text_keys) for each in items]


def is_hashable(value: Any) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def restored(value: Any, originals: Dict[str, Any]) -> Any:
    """A solution with each name as reduce gave it."""
    if isinstance(value, dict):
        return {originals.get(key, key): restored(each, originals) for key, each in value.items()}
    if isinstance(value, list):
        return [restored(each, originals) for each in value]
    return originals.get(value, value) if isinstance(value, str) else value


def too_slow(number: int, frame: Any) -> None:
    raise TooSlow()


def set_alarm(seconds: float) -> None:
    if hasattr(signal, "setitimer"):
        signal.signal(signal.SIGALRM, too_slow)
        signal.setitimer(signal.ITIMER_REAL, seconds)


class OwnProblem:
    """A class of the user's that defines a problem."""

    def __init__(self, definition: type, properties: str) -> None:
        self.definition = definition
        self.object = definition()
        self.properties = properties
        self.goal = GOALS.get(str(getattr(definition, "goal", "decide")).lower()[:3])
        self.rest: Tuple[Any, Iterator[Any]] = (None, iter([]))
        if self.goal is None:
            raise Refusal(f'The goal of {definition.__name__} must be "decide", "maximise" or "minimise".')
        for needed in ["candidates", "fault"]:
            if not hasattr(definition, needed):
                raise Refusal(f"{definition.__name__} has no method {needed}. Add it.")

    def method(self, name: str) -> Callable[..., Any]:
        """A method may leave out self."""
        function = getattr(self.definition, name)
        has_self = list(inspect.signature(function).parameters)[:1] == ["self"]
        return getattr(self.object, name) if has_self else function  # type: ignore[no-any-return]

    def describe(self) -> Any:
        return {"name": self.definition.__name__, "goal": self.goal, "properties": self.properties,
                "instances": getattr(self.definition, "instances", ""),
                "has": [name for name in ["random", "small", "defect"] if hasattr(self.definition, name)]}

    def judgements(self, instance: Any, candidates: List[Any]) -> Iterator[Tuple[Any, str, Any]]:
        fault = self.method("fault")
        value = self.method("value") if hasattr(self.definition, "value") else None
        for candidate in candidates:
            why = fault(instance, candidate)
            if why:
                yield candidate, why if isinstance(why, str) else "fault rejects it", 0
            elif value:
                yield candidate, "", value(instance, candidate)
            else:
                yield candidate, "", len(candidate) if isinstance(candidate, (list, dict)) else 0

    def judge(self, request: Request) -> Any:
        _, why, value = next(self.judgements(request["instance"], [request["solution"]]))
        return {"fault": why, "value": value}

    def solutions(self, request: Request) -> Any:
        try:
            set_alarm(max(1, request["limit"] / CANDIDATES_PER_SECOND) if request["onlyIfAll"] else 0)
            page, more = self.page(request["instance"], request["from"], request["limit"])
            if more and request["onlyIfAll"]:
                page = []
            plain(page[-1:], {}, True)
            # The judge sees what the maps will see, so a tuple cannot pass here and fail there.
            judged = self.judgements(request["instance"], json.loads(dumps(page)))
            return {"more": more,
                    "solutions": [{"solution": each, "value": value} for each, why, value in judged if not why]}
        except (TooSlow, MemoryError):
            if not request["onlyIfAll"]:
                raise
            return {"more": True, "solutions": []}
        finally:
            set_alarm(0)

    def page(self, instance: Any, start: int, limit: int) -> Tuple[List[Any], bool]:
        """Some candidates, each copied at once, since a generator may change it and yield it again."""
        place, rest = self.rest
        if place != (instance, start):
            copies = (each.copy() if isinstance(each, (list, dict, set)) else each
                      for each in self.method("candidates")(json.loads(dumps(instance))))
            rest = itertools.islice(copies, start, None)
        page = list(itertools.islice(rest, limit + 1))
        self.rest = ((instance, start + limit), itertools.chain(page[limit:], rest))
        return page[:limit], len(page) > limit

    def defect(self, request: Request) -> Any:
        why = self.method("defect")(request["instance"])
        return (why if isinstance(why, str) else "defect rejects it.") if why else None

    def random(self, request: Request) -> Any:
        return plain(self.method("random")(random.Random(request["seed"]), request["size"]), {}, True)

    def small(self, request: Request) -> Any:
        return plain(list(itertools.islice(self.method("small")(), MOST_SMALL)), {}, True)


class Reduction:
    """The user's file."""

    def __init__(self) -> None:
        self.module = types.ModuleType("reduction")
        self.module.__file__ = PATH
        sys.modules["reduction"] = self.module
        sys.path.insert(0, os.path.dirname(os.path.abspath(PATH)))
        with open(PATH, "rb") as file:
            exec(compile(file.read(), PATH, "exec"), vars(self.module))
        self.problems = {"source": self.problem("SOURCE"), "target": self.problem("TARGET")}
        if not inspect.isfunction(getattr(self.module, "reduce", None)):
            raise Refusal("It has no function reduce(source). Add it.")
        self.last_source: Optional[str] = None
        self.names: Dict[Any, str] = {}
        self.originals: Dict[str, Any] = {}

    def problem(self, end: str) -> Any:
        given = getattr(self.module, end, None)
        if isinstance(given, str):
            return given
        parts = list(given) if isinstance(given, (tuple, list)) else [given]
        if parts and isinstance(parts[0], type):
            return OwnProblem(parts[0], ",".join(parts[1:]))
        raise Refusal(f'It needs a {end}: a name such as {end} = "vertex-cover, cubic", or a class.')

    def answer(self, request: Request) -> Any:
        call = request["call"]
        if "problem" in request:
            return getattr(self.problems[request["problem"]], call)(request)
        if call == "describe":
            return self.describe()
        if call == "reduce":
            return self.reduce(request["source"])
        text = dumps(request["source"])
        if self.last_source != text:
            # A map may lean on what reduce left behind.
            self.reduce(json.loads(text))
        function = getattr(self.module, call)
        if call == "value":
            return plain(function(request["source"], request["value"]), {}, False)
        if call == "gadget":
            label = function(request["source"], restored(request["name"], self.originals))
            return None if label is None else str(label)
        return [self.map(call, json.loads(text), solution) for solution in request["solutions"]]

    def map(self, call: str, source: Any, solution: Any) -> Any:
        """Each call gets a source of its own, which it may change."""
        if call == "forward":
            return plain(self.module.forward(source, solution), self.names, self.is_own("target"))
        solution = restored(solution, self.originals) if self.originals else solution
        return plain(self.module.back(source, solution), {}, self.is_own("source"))

    def is_own(self, end: str) -> bool:
        return not isinstance(self.problems[end], str)

    def describe(self) -> Any:
        has = [name for name in FUNCTIONS if callable(getattr(self.module, name, None))]
        for name, value in vars(self.module).items():
            for meant in difflib.get_close_matches(name.lower(), ["forward", "back"], 1, 0.66):
                if meant not in has and name not in has and inspect.isfunction(value):
                    print(f"warning: {PATH} has a function {name}, and none named {meant}.")
        ends = {end: each if isinstance(each, str) else each.describe() for end, each in self.problems.items()}
        return {**ends, "has": has}

    def reduce(self, source: Any) -> Any:
        self.last_source = None
        text = dumps(source)
        image = self.module.reduce(source)
        own = self.problems["target"]
        own_data = not isinstance(own, str) and not hasattr(own.definition, "instances")
        listed: List[Any] = []
        if isinstance(image, dict) and not own_data:
            image = {key: each if isinstance(each, (dict, int, float, str)) or each is None else as_list(each)
                     for key, each in image.items()}
            listed = [name for key in NAME_KEYS if isinstance(image.get(key), (dict, list)) for name in image[key]]
        # Numbers and tuples make good names, and the maps get them back as they were.
        self.names = {name: "".join(repr(name).split()).replace("'", "")
                      for name in listed if isinstance(name, (int, tuple, frozenset))}
        taken = {name for name in listed if isinstance(name, str)}
        # A problem of the user's judges the solutions that it lists, by their text.
        self.originals = {label: name for name, label in self.names.items()
                          if label not in taken and isinstance(own, str)}
        self.last_source = text
        return plain(image, self.names, own_data)


def explain(error: BaseException, call: str) -> Any:
    """The innermost line of the user's file, and what went wrong there."""
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == PATH]
    place = f"{PATH}, line {frames[-1].lineno}, in {frames[-1].name}" if frames else PATH
    kind, what = "error", f"{type(error).__name__}: {error}".rstrip(": ")
    if isinstance(error, SyntaxError) and error.filename == PATH:
        place, what = f"{PATH}, line {error.lineno}", f"{type(error).__name__}: {error.msg}"
    elif isinstance(error, Refusal):
        place, what = place + ("" if call == "describe" else f", in {call}"), str(error)
    elif isinstance(error, SystemExit):
        kind, what = "exit", "it exits"
    elif isinstance(error, MemoryError):
        kind, what = "memory", "it runs out of memory"
    return {"error": f"{place}: {what}", "kind": kind}


def end_with_parent(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


def confine() -> None:
    """Ctrl-C is for hrss to act on, and a script that runs wild must not take the machine along."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, args=(os.getppid(),), daemon=True).start()
    try:
        import resource
        quarter = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 4
        resource.setrlimit(resource.RLIMIT_DATA, (quarter, resource.getrlimit(resource.RLIMIT_DATA)[1]))
    except (ImportError, ValueError, OSError):
        pass  # This system has no such limit, or a lower one already.


def serve() -> None:
    # The protocol keeps the two streams to itself; whatever the script prints goes to standard error.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr = open(2, "w", buffering=1, encoding="utf-8", errors="replace", closefd=False)
    sys.argv = [PATH]
    confine()
    reduction = None
    for line in requests:
        request = json.loads(line)
        try:
            reduction = reduction or Reduction()
            reply = dumps({"result": reduction.answer(request)})
        except BaseException as error:
            traceback.clear_frames(error.__traceback__)
            reply = dumps(explain(error, request["call"]))
        replies.write(reply.encode() + b"\n")
        replies.flush()


serve()
