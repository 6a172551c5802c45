<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <search-query>
        <form method="get" with-role="search">
            <label for="search-terms"><show-text module="foundry">search/terms</show-text></label>
            <space/>
            <search-input id="search-terms"/>
            <space/>
            <button type="submit"><show-text module="foundry">search</show-text></button>
            <pIfNotEmpty class="form-error"><search-errors/></pIfNotEmpty>
            <search-filter>
                <p>
                    <search-filter-option>
                        <label>
                            <search-filter-checkbox/>
                            <space/>
                            <search-filter-label/>
                        </label>
                        <space/>
                    </search-filter-option>
                </p>
            </search-filter>
        </form>
    </search-query>
    <search-no-results>
        <p><show-text module="foundry">search/none</show-text></p>
    </search-no-results>
    <search-results>
        <p>
            <show-text module="foundry">search/results</show-text>
            <space/>
            <search-result-count/>
        </p>
        <ul class="entries">
            <search-result>
                <li>
                    <h2><a><search-result-title/></a></h2>
                    <pIfNotEmpty><search-result-summary/></pIfNotEmpty>
                </li>
            </search-result>
        </ul>
        <paginator>
            <nav with-label="pages" with-label-module="foundry">
                <ul class="tabs">
                    <prev-page-link>
                        <li><a rel="prev"><show-text module="foundry">previous</show-text></a></li>
                    </prev-page-link>
                    <page-link>
                        <page-gap><li>…</li></page-gap>
                        <li><a with-current="true"><page-number/></a></li>
                    </page-link>
                    <next-page-link>
                        <li><a rel="next"><show-text module="foundry">next</show-text></a></li>
                    </next-page-link>
                </ul>
            </nav>
        </paginator>
    </search-results>
</fragment-layout>
