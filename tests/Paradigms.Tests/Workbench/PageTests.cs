using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Paradigms.Tests;

public sealed class PageTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    [ToolTheory("chromium")]
    [InlineData("ur", "rtl", "لڑکوں نے", "لڑکوں")]
    [InlineData("hi", "ltr", "लड़कों ने", "लड़कों")]
    [InlineData("pa-Arab", "rtl", "منڈیاں نے", "منڈیاں")]
    [InlineData("pa-Guru", "ltr", "ਮੁੰਡਿਆਂ ਨੇ", "ਮੁੰਡਿਆਂ")]
    public async Task A_word_stands_highlighted_under_its_case_and_number(string lang, string direction, string text, string form)
    {
        var page = await chromium.Open($"analyze?lang={lang}&text=");
        await page.Locator("#text").FillAsync(text);

        await Expect(page.Locator("tr:has(th:text-is('Oblique')) td:last-child[aria-current] .form")).ToHaveTextAsync(form);
        await Expect(page.Locator("thead th")).ToHaveTextAsync(["singular", "plural"]);
        await Expect(page.Locator(".sentence")).ToHaveCSSAsync("direction", direction);
    }

    [ToolFact("chromium")]
    public async Task The_address_brings_back_the_text_the_word_and_the_options()
    {
        var page = await chromium.Open("analyze");
        await page.Locator("#text").FillAsync("वह लिखेगी");
        await page.Locator(".word", new() { HasText = "लिखेगी" }).ClickAsync();
        await page.GetByLabel("Compound tenses").CheckAsync();
        await page.GetByLabel("Causatives").CheckAsync();
        await page.ReloadAsync();

        await Expect(page.GetByLabel("Language")).ToHaveValueAsync("hi");
        await Expect(page.Locator("table:has(caption:text-is('Future')) td[aria-current] .form")).ToHaveTextAsync("लिखेगी");
        await Expect(page.Locator("table:has(caption:text-is('Past progressive'))").First).ToContainTextAsync("लिख रही थी");
        await Expect(page.Locator(".lexeme h2")).ToHaveTextAsync(["लिखना", "लिखाना", "लिखवाना"]);
        await page.GetByRole(AriaRole.Link, new() { Name = "Parse" }).ClickAsync();
        await Expect(page.GetByLabel("A sentence")).ToHaveValueAsync("वह लिखेगी");
    }

    [ToolFact("chromium")]
    public async Task A_guess_is_marked_and_markup_stays_text()
    {
        const string text = "ژلمبوں <img src=x onerror=alert(1)> <b>";
        var page = await chromium.Open($"analyze?text={Uri.EscapeDataString(text)}");

        await Expect(page.Locator(".word .badge")).ToHaveTextAsync(["guess"]);
        await Expect(page.Locator("td[aria-current] .form")).ToHaveTextAsync("ژلمبوں");
        await page.GotoAsync($"{chromium.Served.Address}#/paradigms?lemma=<b>bold</b>");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("<b>bold</b>");
        await Expect(page.Locator("img, b")).ToHaveCountAsync(0);
    }

    [ToolFact("chromium")]
    public async Task Every_cell_of_every_model_word_has_one_place_with_a_name()
    {
        var page = await chromium.Open("inflect?lemma=");
        var problems = await page.EvaluateAsync<string[]>("""
            async () => {
              const [{ post }, { arrange }, { describe }] = await Promise.all(['api', 'layout', 'terms'].map(name => import(`/${name}.js`)));
              const forms = cells => cells.flatMap(cell => cell.forms.map(form => `${cell.feats} ${form}`)).sort().join();
              const problems = [];
              for (const lang of ['ur', 'hi', 'pa-Arab', 'pa-Guru']) {
                for (const { name, models: [model] } of (await post('paradigms', { lang })).paradigms) {
                  const [{ cells }] = (await post('define', { ...model, lang, paradigm: name, compound: true })).inflection.tables;
                  const { grids } = arrange(cells);
                  const placed = grids.flatMap(grid => grid.rows.flatMap(row => row.cells)).filter(Boolean);
                  const areNamed = grids.every(({ rows }) => new Set(rows.map(row => describe(row.features))).size === rows.length);
                  if (forms(placed) !== forms(cells) || !areNamed) {
                    problems.push(`${lang} ${name}`);
                  }
                }
              }
              return problems;
            }
            """);

        Assert.Empty(problems);
    }

    [ToolFact("chromium")]
    public async Task A_paradigm_is_tried_on_a_new_lemma_and_its_row_is_copied()
    {
        var page = await chromium.Open("paradigms?lang=ur");
        await page.GetByLabel("Lemma").FillAsync("ژلمب");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("does not fit n1");
        await page.Locator("#paradigm").SelectOptionAsync("mkN");
        await page.GetByLabel("Gender").SelectOptionAsync("f");
        await Expect(page.Locator("table")).ToContainTextAsync("ژلمبیں");
        await page.GetByText("Copy row").ClickAsync();
        await Expect(page.GetByText("Copied")).ToBeVisibleAsync();

        Assert.Equal("ژلمب,mkN,f\n", await page.EvaluateAsync<string>("navigator.clipboard.readText()"));
    }

    [ToolFact("chromium")]
    public async Task A_parse_is_drawn_from_right_to_left_and_broken_agreement_is_explained()
    {
        var page = await chromium.Open("parse?text=لڑکی آتی ہے");
        var leaves = page.Locator(".tree").First.Locator(".leaf");

        await Expect(page.Locator(".tree .function").First).ToHaveTextAsync("UsePresS");
        await Expect(leaves).ToHaveTextAsync(["لڑکی", "آنا", "ہونا"]);
        Assert.True((await leaves.First.BoundingBoxAsync()).X > (await leaves.Last.BoundingBoxAsync()).X);
        await page.Locator("#text").FillAsync("یہ لڑکا آتی ہے");
        await Expect(page.Locator(".problem")).ToContainTextAsync("آتی");
    }

    [ToolTheory("chromium")]
    [InlineData("ur", "د ◌ِ ل ل Delete", "دِل")]
    [InlineData("hi", "द ◌ि ल", "दिल")]
    [InlineData("pa-Arab", "پ ا ݨ ی", "پاݨی")]
    [InlineData("pa-Guru", "ਦ ◌ਿ ਲ", "ਦਿਲ")]
    public async Task The_keyboard_types_letters_and_vowel_marks(string lang, string keys, string word)
    {
        var page = await chromium.Open($"analyze?lang={lang}&text=");
        await page.Locator("#keyboard-switch").ClickAsync();
        foreach (var key in keys.Split(' '))
        {
            await page.Locator($".keys button:text-is('{key}')").ClickAsync();
        }

        await Expect(page.Locator(".word .form")).ToHaveTextAsync(word);
    }

    [ToolFact("chromium")]
    public async Task A_word_typed_in_ascii_is_transliterated_beside_itself()
    {
        var page = await chromium.Open("transliterate?lang=ur&text=");
        await page.Locator("#keyboard-switch").ClickAsync();
        await page.Keyboard.TypeAsync("k(i)tab");
        await Expect(page.Locator(".ascii output")).ToHaveTextAsync("کِتاب");
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Locator("#text")).ToHaveValueAsync("کِتاب");
        await Expect(page.GetByLabel("Hindi", new() { Exact = true })).ToHaveTextAsync("किताब");
        await Expect(page.Locator(".roman")).ToHaveTextAsync("kitāb");
    }

    [ToolFact("chromium")]
    public async Task Words_and_keys_are_reached_without_a_mouse()
    {
        var page = await chromium.Open("analyze?lang=ur&text=اچھی کتابیں");
        await page.Locator("#text").FocusAsync();
        await Press(page, "Tab", "ArrowLeft", "Enter");
        await Expect(page.Locator("td[aria-current] .form")).ToHaveTextAsync("کتابیں");

        await page.Locator("#text").ClearAsync();
        await Press(page, "Shift+Tab", "Enter", "Tab", "Enter", "ArrowLeft", "ArrowLeft", "Enter", "Escape");
        await Expect(page.Locator("#text")).ToHaveValueAsync("اب");
        await Expect(page.Locator("#text")).ToBeFocusedAsync();
    }

    [ToolTheory("chromium")]
    [InlineData("analyze?lang=pa-Arab")]
    [InlineData("inflect?lang=pa-Guru&compound=true")]
    [InlineData("paradigms?lang=hi")]
    [InlineData("transliterate?lang=hi")]
    [InlineData("parse?lang=ur")]
    public async Task A_view_fits_a_narrow_screen(string view)
    {
        var page = await chromium.Open(view, width: 360);
        await page.Locator("#keyboard-switch").ClickAsync();

        await Expect(page.Locator(".sheet").First).ToBeVisibleAsync();
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    public void Dispose()
    {
        string[] faults = [.. chromium.Faults];
        chromium.Faults.Clear();
        Assert.Empty(faults);
    }

    private static async Task Press(IPage page, params string[] keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }
}
