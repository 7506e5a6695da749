import json
from concurrent.futures import ThreadPoolExecutor

TEXT = "He eat fish. We sat upon the shipe."


def words(matches):
    return [TEXT[match["offset"] :][: match["length"]] for match in matches]


def test_the_api_answers_with_deep_findings(start_server, fake_judge):
    assert words(start_server("--deep").matches(text=TEXT)) == ["eat", "upon"]


def test_a_failure_is_reported_once_and_the_api_gives_the_quick_findings(start_server, fake_judge):
    fake_judge.go_offline()
    server = start_server("--deep")
    for _ in range(2):
        answer = json.loads(server.post(text=TEXT).text)
        assert (words(answer["matches"]), answer["warnings"]["incompleteResults"]) == (["eat", "shipe"], True)
    assert server.stop().count("cannot download") == 1


def test_stopping_does_not_wait_for_the_judge(start_server, fake_judge):
    fake_judge.hold()
    server = start_server("--deep")
    with ThreadPoolExecutor() as threads:
        matches = threads.submit(server.matches, text=TEXT)
        fake_judge.until(lambda: "He eat fish." in fake_judge.log)
        assert "Traceback" not in server.stop()
        assert words(matches.result()) == ["eat", "shipe"]


def test_judgements_with_a_broken_seal_are_passed_over(start_server, fake_judge):
    server = start_server("--deep")

    def ask(path, judged):
        return json.loads(server.request("POST", f"/page/{path}", json.dumps({"text": TEXT, "judged": judged})).text)

    judged = ""
    while ask("step", judged)["isJudging"]:
        judged = ask("judge", judged)["judged"]
    assert [mark["text"] for mark in ask("step", judged)["marks"]] == ["eat", "upon"]
    assert ask("step", "é" + judged) == ask("step", "")
