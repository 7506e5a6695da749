import json


def test_a_refusal_is_in_the_clients_first_language(server):
    assert server.post(text="Hello", language="xx").text.startswith("Error: 'xx' is not a language")
    assert server.post(text="Hello", language="xx", motherTongue="fr-FR").text.startswith(
        "Error: «\xa0xx\xa0» n’est pas"
    )


def test_the_page_is_refused_in_the_language_that_it_shows(server):
    answer = server.request("POST", "/page/step", json.dumps({"explainIn": "fr", "text": 3}))
    assert (answer.status, answer.text) == (400, "Error: «\xa0text\xa0» n’a pas le bon type")


def test_a_language_that_makes_no_sense_gives_english(server):
    answer = server.request("POST", "/page/step", json.dumps({"explainIn": {"fr": []}, "text": 3}))
    assert (answer.status, answer.text) == (400, "Error: 'text' has the wrong type")


def test_the_servers_flag_holds_for_a_request_that_it_does_not_read(start_server):
    answer = start_server("--explain-in", "fr").request("GET", "/", Host="other.example")
    assert (answer.status, answer.text[:33]) == (403, "Error: ce serveur ne répond pas à")
